import { expect, test } from 'vitest';
import { membersOf, registers } from './fixture';

const fields = 'int _n; double n_; size_t count_; struct Options { bool loud = true; } options_;';

test.each([
  ['INFACT_ADD_PARAM(n);', 'int n'],
  ['INFACT_ADD_PARAM_(n);', 'double n'],
  ['INFACT_ADD_REQUIRED_PARAM(n);', 'int n*'],
  ['INFACT_ADD_REQUIRED_PARAM_(n);', 'double n*'],
  ['INFACT_ADD_TEMPORARY(vector<shared_ptr<Filter>>, n);', '~Filter[] n'],
  ['INFACT_ADD_REQUIRED_TEMPORARY(std::string, n);', '~string n*'],
  ['initializers.Add("a", &n_, true); initializers.Add("b", &_n, false);', 'double a*, int b'],
  ['initializers.Add("a", &this->n_); initializers.Add("b", &(this->_n), /*required=*/ true);', 'double a, int b*'],
  ['initializers.Add("a", (int *)&count_); initializers.Add("b", &count_);', 'int a, ? b'],
  ['initializers.Add("a", reinterpret_cast<int *>(&count_));', 'int a'],
  [
    'initializers.Add("a", static_cast<vector<int>*>(nullptr)); initializers.Add("b", (bool*) NULL);',
    '~int[] a, ~bool b',
  ],
  ['initializers.Add<string>("a", nullptr, true);', '~string a*'],
  ['initializers.Add("loud", &options_.loud);', 'bool loud = true'],
  ['initializers.Add("a", &missing_); INFACT_ADD_PARAM_(b);', '? a, ? b'],
  [
    'bool must = true; initializers.Add("a", &n_, must); must = false; initializers.Add("b", &n_, must);',
    'double a*, double b',
  ],
  [
    'const bool may(false), must{true}; initializers.Add("a", &n_, !may); initializers.Add("b", &n_, must);',
    'double a*, double b*',
  ],
  ['initializers.Add("a", &n_, IsStrict());', 'double a'],
  ['if (Strict()) { INFACT_ADD_REQUIRED_PARAM(n); } initializers.Add("b", &n_, true);', 'int n, double b*'],
  ['(void)initializers; LOG(INFO) << "none";', ''],
  ['INFACT_ADD_PARAM(n); initializers.Add(prefix_ + "n", &n_);', 'int n, ...'],
  ['AddEverything(this, &initializers);', '...'],
  ['LIBRARY_ADD_MEMBER(n);', '...'],
])('%s', (statements, members) => {
  expect(membersOf(registers(statements) + fields)).toBe(members);
});

test.each([
  ['mutable std::string x_;', 'string x'],
  ['::std::vector< ::std::string> x_;', 'string[] x'],
  ['boost::shared_ptr<Filter> x_ GUARDED_BY(mutex_);', 'Filter x'],
  ['int *p, w = f(1, 2), x_, z[3];', 'int x'],
  ['int w, *x_;', '? x'],
  ['unsigned int x_;', '? x'],
  ['float x_ = 1;', '? x'],
  ['vector<vector<int>> x_;', '? x'],
  ['shared_ptr<NoFactory> x_;', '? x'],
  ["int x_ = -1'000;", 'int x = -1000'],
  ['int x_{0x1f};', 'int x = 31'],
  ['double x_ = 1;', 'double x = 1.0'],
  ['double x_ = .5f;', 'double x = 0.5'],
  ['string x_ = "a\\"" R"(\\b)";', 'string x = "a\\"\\\\b"'],
  ['vector<double> x_ = {1, 2.5,};', 'double[] x = {1.0, 2.5}'],
  ['shared_ptr<Filter> x_ = nullptr;', 'Filter x = nullptr'],
  ['int x_ = 2 * Size();', 'int x'],
  ['static constexpr int kSize = 4; int x_ = kSize;', 'int x = 4'],
  ['Echo(int x) : x_(9) {} Echo() : Filter(), x_(3) {} int x_ = 1;', 'int x = 3'],
  ['Echo() { this->x_ = 5; } int x_ = 1;', 'int x = 5'],
  ['Echo() : x_(Size()) {} int x_ = 1;', 'int x'],
  ['Echo() : x_(3) {} vector<int> x_;', 'int[] x'],
])('the field %s', (field, member) => {
  expect(membersOf(registers('INFACT_ADD_PARAM_(x);') + field)).toBe(member);
});

test('names, flags and defaults may be constants or macros', () => {
  const before = '#define USUAL_GAIN 0.25\nconst char kGain[] = "gain"; constexpr bool kRequired = true;';
  const add = registers('initializers.Add(kGain, &gain_); initializers.Add("taps", &taps_, kRequired);');
  expect(membersOf(`${add} double gain_ = USUAL_GAIN; int taps_;`, before)).toBe('double gain = 0.25, int taps*');
});

test('members may be added by a helper method, or by a part of the object', () => {
  const part = `struct Part { ${registers('INFACT_ADD_PARAM_(depth);')} int depth_; };`;
  const add = registers('AddGain(1, &initializers); part_.RegisterInitializers(initializers);');
  const helper = 'void AddGain(int, Initializers *all) { all->Add("gain", &gain_); }';
  expect(membersOf(`${add} ${helper} double gain_; Part part_;`, part)).toBe('double gain, int depth');
});
