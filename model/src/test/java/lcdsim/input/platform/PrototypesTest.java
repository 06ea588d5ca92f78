package lcdsim.input.platform;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrototypesTest {
  @Test
  void aPrototypeGoesOnTheLineOfItsFirstUser() {
    String sketch =
        """
        struct Ball { void draw(); };
        int table[] = {1, 2};
        void setup() { draw(Ball(), '}'); }
        static unsigned long
        draw(const Ball &ball, // {
             char c) { return "}"[0]; }
        """;

    assertThat(Prototypes.insertInto(sketch))
        .isEqualTo(
            sketch.replace(
                "void setup", "static unsigned long draw(const Ball &ball, char c); void setup"));
  }

  @Test
  void templatesOverloadsAndCallsInMacrosAreServed() {
    String sketch =
        """
        #define SHOW(x) show(x)
        void loop() { SHOW(twice(1)); }
        ISR(TIMER1_vect) {}
        template <typename T> T twice(T x) { return 2 * x; }
        void show(int x) {}
        void __attribute__((noinline)) show(void (*f)(int)) {}
        """;

    assertThat(Prototypes.insertInto(sketch).lines().toList().get(1))
        .startsWith(
            "template <typename T> T twice(T x); void show(int x);"
                + " void __attribute__((noinline)) show(void (*f)(int)); void loop");
  }

  @Test
  void bothBranchesOfAnIfMayOpenOneBlock() {
    String sketch =
        """
        void setup() {
        #ifdef A
          if (a) {
        #else
          if (b) {
        #endif
            go();
          }
        }
        void go() {}
        """;

    assertThat(Prototypes.insertInto(sketch)).isEqualTo("void go(); " + sketch);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void setup() {}\nstatic void go();\nvoid loop() { go(); }\nvoid go() {}",
        "void loop() { go(); }\nvoid go(int x = 1) {}",
        "void loop() { a.go(); }\nvoid A::go() {}",
        "void loop() { go(); }\nnamespace n { void go() {} }",
        "void loop() { go(); }\nauto go = [](int) { return 1; };",
        "void loop() { go(); }\n#if 0\nint go() { it's {\n#endif",
        "#if A\nvoid go(int) {}\n#else\nint go(int) {}\n#endif",
        "void loop() { s = R\"x(go() { )\" )x\"; } /* void go() {} */",
        "}} void"
      })
  void nothingIsDeclaredThatTheIdeWouldLeaveAlone(String sketch) {
    assertThat(Prototypes.insertInto(sketch)).isEqualTo(sketch);
  }
}
