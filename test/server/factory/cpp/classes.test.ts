import { expect, test } from 'vitest';
import { membersOf, registers, signatures } from './fixture';

const withTaps = `${registers('INFACT_ADD_PARAM_(taps);')} int taps_;`;

test.each([
  'struct Echo final : Filter',
  'class AUDIO_API Echo : public virtual Filter',
  'class [[deprecated("old")]] __attribute__((visibility("default"))) alignas(8) Echo : public Filter',
  'class DEPRECATED("old") Echo AUDIO_FINAL : private Counted<Echo, 2>, public ::Filter',
  'BEGIN_AUDIO\nNO_WARNINGS(4100)\nclass Echo : public Filter',
])('a class head: %s', (head) => {
  const text = `class Echo; struct Filter {};\n${head} { ${withTaps} };\nREGISTER_NAMED(Echo, Echo, Filter)`;
  expect(signatures(text)).toEqual(['Filter', 'Filter Echo(int taps)']);
});

test.each([
  'Q_OBJECT\n',
  'DISALLOW_COPY(Echo)\n',
  'Echo(int a) : a_{a}, b_(2), Base<int>{} {} ~Echo() {}',
  'bool operator<(const Echo &o) const { return a < o.a; } Echo &operator=(Echo &&) = default;',
  'std::function<void(int)> done_ = [](int) { return; }; enum class Mode : int { kA, kB };',
  'template <class T, int N = (1 > 2)> auto Get() const -> std::map<T, int> { return {}; }',
  'friend class Other; struct Part { double taps_; }; void Set(double taps_) { string taps_; }',
  'void HalfTyped() { call(1, }',
])('a class body with %s', (text) => {
  expect(membersOf(`${text} int taps_; ${registers('INFACT_ADD_PARAM_(taps);')}`)).toBe('int taps');
});

test('classes of one name are told apart by namespace', () => {
  expect(
    signatures({
      'a.h': `namespace audio::fx { struct Filter {}; struct Echo : Filter { ${withTaps} }; }
        namespace video { inline namespace v2 { struct Filter {}; struct Echo : Filter {
          ${registers('INFACT_ADD_PARAM_(next); INFACT_ADD_PARAM_(sound);')}
          shared_ptr<Filter> next_; shared_ptr<audio::fx::Filter> sound_; }; } }`,
      'a.cc': `#include "a.h"
        namespace sound = audio::fx;
        IMPLEMENT_FACTORY(audio::fx::Filter)
        namespace video { IMPLEMENT_FACTORY(Filter) REGISTER_NAMED(Echo, Ghost, Filter) }
        REGISTER_NAMED(sound::Echo, Aliased, sound::Filter)
        using namespace audio::fx;
        REGISTER_NAMED(Echo, Echo, Filter)`,
    }),
  ).toEqual([
    'audio::fx::Filter',
    'Filter',
    'Filter Ghost(Filter next, audio::fx::Filter sound)',
    'audio::fx::Filter Aliased(int taps)',
    'audio::fx::Filter Echo(int taps)',
  ]);
});

test('each file has its own anonymous namespace', () => {
  const file = (name: string, body: string) =>
    `namespace { struct Impl { ${body} }; } REGISTER_NAMED(Impl, ${name}, Filter)`;
  expect(signatures({ 'a.cc': file('A', ''), 'b.cc': file('B', withTaps) })).toEqual([
    'Filter',
    'Filter A()',
    'Filter B(int taps)',
  ]);
});

test('nested classes, in and out of line, are named as IMPLEMENT_FACTORY spells them', () => {
  expect(
    signatures({
      'mixer.H': `namespace audio { class Mixer : public FactoryConstructible {
          public: class Curve : public FactoryConstructible {}; class Meter;
          protected: std::tr1::shared_ptr<Curve> curve_; vector<shared_ptr<Mixer::Meter> > meters_; }; }`,
      'meter.H': 'namespace audio { class Mixer::Meter : public FactoryConstructible {}; }',
      'desk.H': `namespace audio { class Desk : public Mixer {
          class Linear : public Curve { ${withTaps} }; class Peak;
          virtual void RegisterInitializers(Initializers &initializers); }; }`,
      'desk.C': `namespace audio {
        IMPLEMENT_FACTORY(Mixer) IMPLEMENT_FACTORY(Mixer::Curve) IMPLEMENT_FACTORY(Mixer::Meter)
        class Desk::Peak : public Meter { void RegisterInitializers(Initializers &); double hold_; };
        REGISTER_NAMED(Desk, Desk, Mixer)
        REGISTER_NAMED(Desk::Linear, DeskLinear, Desk::Curve)
        REGISTER_NAMED(Desk::Peak, DeskPeak, audio::Mixer::Meter)
        void
        Desk::RegisterInitializers(Initializers &all) { all.Add("curve", &curve_); all.Add("meters", &meters_); }
        }
        void audio::Desk::Peak::RegisterInitializers(infact::Initializers& i) { i.Add("hold", &hold_); }`,
    }).slice(3),
  ).toEqual([
    'Mixer Desk(Mixer::Curve curve, Mixer::Meter[] meters)',
    'Mixer::Curve DeskLinear(int taps)',
    'Mixer::Meter DeskPeak(double hold)',
  ]);
});

test('aliases are resolved, even in a file that does not use InFact', () => {
  expect(
    signatures({
      'types.h': `typedef double Decibels, *Samples; class Filter; using FilterPtr = std::shared_ptr<const Filter>;
        template <typename T> using List = std::vector<T>; using std::vector;`,
      'echo.cc': `#include "types.h"
        namespace detail { struct Echo { typedef List<FilterPtr> Chain; Decibels gain_; Chain chain_; Samples raw_;
          ${registers('INFACT_ADD_PARAM_(gain); INFACT_ADD_PARAM_(chain); INFACT_ADD_PARAM_(raw);')} }; }
        using detail::Echo; typedef Echo Delay;
        REGISTER_NAMED(Delay, Delay, Filter)`,
    }),
  ).toEqual(['Filter', 'Filter Delay(double gain, Filter[] chain, ? raw)']);
});

test('template bases pass on their arguments', () => {
  const text = `struct Filter {};
    template <class T, class Base> struct Valued : Base { void RegisterInitializers(Initializers &i); T value_; };
    template <class T, class Base> void Valued<T, Base>::RegisterInitializers(Initializers &i) {
      Base::RegisterInitializers(i); i.Add("value", &value_); }
    struct Tapped : Filter { ${withTaps} };
    struct Gain : Valued<double, Tapped> {};
    struct Tags : Valued<vector<string>, Filter> { ${registers('Valued::RegisterInitializers(initializers);')} };
    struct Flag : Valued<bool, Filter> { ${registers('Valued<bool, Filter>::RegisterInitializers(initializers);')} };
    REGISTER_NAMED(Gain, Gain, Filter) REGISTER_NAMED(Tags, Tags, Filter) REGISTER_NAMED(Flag, Flag, Filter)`;
  expect(signatures(text).slice(1)).toEqual([
    'Filter Gain(int taps, double value)',
    'Filter Tags(string[] value)',
    'Filter Flag(bool value)',
  ]);
});

test("an override replaces its parent's members unless it calls the parent", () => {
  const text = `struct Filter {}; struct Other {}; struct Tapped : Filter { ${withTaps} };
    struct Heir : Other, Tapped {};
    struct Fresh : Tapped { ${registers('')} };
    struct Both : Heir { using Super = Heir; ${registers('this->Super::RegisterInitializers(initializers); INFACT_ADD_TEMPORARY(int, n);')} };
    REGISTER_NAMED(Heir, Heir, Filter) REGISTER_NAMED(Fresh, Fresh, Filter) REGISTER_NAMED(Both, Both, Filter)`;
  expect(signatures(text).slice(1)).toEqual([
    'Filter Heir(int taps)',
    'Filter Fresh()',
    'Filter Both(int taps, ~int n)',
  ]);
});

test.each([
  ['its class', ''],
  ['its base', 'struct Echo : Library {};'],
  ['the body of RegisterInitializers', 'struct Echo { void RegisterInitializers(Initializers &i); };'],
  [
    'the parent that it calls',
    `struct Echo : Library { ${registers('Library::RegisterInitializers(initializers);')} };`,
  ],
  ['a cycle of bases', 'struct Echo : Loop {}; struct Loop : Echo {};'],
])('a type has unknown members if %s cannot be resolved', (_, text) => {
  expect(signatures(`${text} REGISTER_NAMED(Echo, Echo, Filter)`)).toEqual(['Filter', 'Filter Echo(...)']);
});
