export const toolHeader = `#define REGISTER_TOOL(TYPE) REGISTER_NAMED(TYPE, TYPE, Tool)
class Tool : public infact::FactoryConstructible {};

/// Gathers leaves.
class Rake : public Tool {
 public:
  void RegisterInitializers(infact::Initializers &initializers) override {
    INFACT_ADD_REQUIRED_PARAM_(teeth);
    INFACT_ADD_PARAM_(weight);
  }

 private:
  int teeth_;
  double weight_;  ///< In kilograms.
};
`;

/** A small C++ code base that declares `Tool` and `Rake`. */
export const toolSources = {
  'src/tools.h': toolHeader,
  'src/tools.cc': '#include "tools.h"\nIMPLEMENT_FACTORY(Tool)\nREGISTER_TOOL(Rake)\n',
};
