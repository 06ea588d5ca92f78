package lcdsim.input.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes a random init routine in C. It always ends, and stays within its arrays. One in three also
 * has constructs that the reader does not follow, or whose result C leaves open.
 */
final class RandomProgram {
  private static final List<String> TYPES =
      List.of(
          "uint8_t",
          "int8_t",
          "uint16_t",
          "int16_t",
          "uint32_t",
          "int32_t",
          "uint64_t",
          "int64_t",
          "unsigned char",
          "signed char",
          "char",
          "short",
          "unsigned short",
          "int",
          "unsigned",
          "long",
          "unsigned long",
          "long long",
          "bool",
          "size_t");
  private static final List<String> LITERALS =
      List.of(
          "0",
          "1",
          "2",
          "3",
          "7",
          "0x7F",
          "0x80",
          "0xFF",
          "255",
          "256",
          "0x12C",
          "0x7FFF",
          "0x8000",
          "65535",
          "40000",
          "0x80000000",
          "0xFFFFFFFF",
          "3000000000",
          "5u",
          "9UL",
          "1LL",
          "017",
          "0b101",
          "'A'");
  private static final List<String> OPERATORS =
      List.of("+", "-", "*", "&", "|", "^", "<", ">", "<=", ">=", "==", "!=", "&&", "||");

  private final Random random;
  private final boolean goesBeyond;
  private final String id;
  private final List<String> types = new ArrayList<>(TYPES);
  private final List<String> variables = new ArrayList<>();
  private final List<String> functions = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private int names;

  private RandomProgram(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    goesBeyond = seed % 3 == 0;
    id = "_" + seed;
  }

  /** Its entry is {@code init_SEED}. All its global names end in the seed. */
  static String of(long seed) {
    return new RandomProgram(seed).write();
  }

  private String write() {
    for (int i = 0; i < 2; i++) {
      text.append("typedef %s type%d@;\n".formatted(pick(types), i));
      types.add("type" + i + "@");
    }
    text.append("enum { FIRST@ = %d, SECOND@ };\n".formatted(random.nextInt(300) - 20));
    text.append("#define SUM@ %s + %s\n".formatted(pick(LITERALS), pick(LITERALS)));
    text.append("#define TWICE@(x) (x * 2)\n");
    text.append(
        "static %s table@[4] = {%s, %s, %s};\n"
            .formatted(pick(types), literal(), literal(), literal()));
    text.append(
        "static const uint8_t bytes@[] = {0xFE, 0x80, 7, %d};\n".formatted(random.nextInt(256)));
    text.append("static %s global@ = %s;\n".formatted(pick(types), literal()));
    variables.add("global@");
    writeHelpers();
    for (int i = 0; i < 2; i++) {
      text.append(
          "static %s f%d@(%s a, %s b) {\n".formatted(pick(types), i, pick(types), pick(types)));
      variables.addAll(List.of("a", "b"));
      if (random.nextInt(3) == 0) {
        text.append("static uint8_t calls = 250; a ^= calls++;\n");
      }
      if (goesBeyond && random.nextBoolean()) {
        statement(1);
      }
      text.append("return %s;\n}\n".formatted(expression(2)));
      variables.subList(1, variables.size()).clear();
      functions.add("f" + i + "@");
    }
    text.append("void init@(void) {\nwrite_cmd(0);\n");
    text.append("f0@(1, 2); f1@(3, 4); st%s_write_data(5);\n".formatted(part()));
    for (int i = 0; i < 7; i++) {
      statement(2);
    }
    return text.append("}\n").toString().replace("@", id);
  }

  /** {@code SPDR} is a register for the reader; the harness prints what was stored in it. */
  private void writeHelpers() {
    String before = pick(List.of("", "", "delay_us(3);", "delay_ms(2);"));
    String send = "SPDR = b; flush();";
    if (goesBeyond) {
      send =
          pick(
              List.of(
                  send,
                  send,
                  "SPDR = b >> 8; flush(); " + send,
                  send.replace("b", "~b"),
                  send + send));
    }
    text.append(
        "static void st%s_write_data(%s b) { %s A0 = %d; %s %s }\n"
            .formatted(
                part(),
                pick(List.of("uint8_t", "unsigned char", "uint16_t")),
                before,
                random.nextInt(2),
                send,
                pick(List.of("", "delay_us(5);"))));
  }

  private String part() {
    return "%06d".formatted(Long.parseLong(id.substring(1)) % 1_000_000);
  }

  private void statement(int depth) {
    int known = variables.size();
    String name = "v" + names++;
    switch (random.nextInt(depth == 0 ? 8 : goesBeyond ? 15 : 12)) {
      case 0, 1 -> text.append("write_data((uint8_t)(%s));\n".formatted(expression(3)));
      case 2 ->
          text.append(
              "write_cmd((%s) >> %d & 0xFF);\n".formatted(expression(2), random.nextInt(15)));
      case 3 ->
          text.append(
              "%s((uint16_t)(%s));\n"
                  .formatted(pick(List.of("delay_ms", "delay_us")), expression(2)));
      case 4 ->
          text.append(
              "%s %s= %s;\n"
                  .formatted(
                      target(), pick(List.of("", "", "+", "-", "|", "^", "&")), expression(2)));
      case 5 ->
          text.append(
              "write_data(0xFF & %s);\n"
                  .formatted(pick(List.of("%s++", "--%s")).formatted(target())));
      case 6 -> text.append("st%s_write_data(0xFF & (%s));\n".formatted(part(), expression(1)));
      case 7 -> text.append("printf(\"%%.0s\", \"\", %s++);\n".formatted(target()));
      case 8, 9 -> {
        text.append("%s %s = %s;\n".formatted(pick(types), name, expression(2)));
        variables.add(name);
        return;
      }
      case 10 -> {
        text.append("if (%s) {\n".formatted(expression(2)));
        statement(0);
        text.append("} else {\n");
        statement(depth - 1);
        text.append("}\n");
      }
      case 11 -> {
        text.append(
            pick(List.of(
                    "for (uint8_t N = 254; N != 1; N++) { write_data(N);\n",
                    "for (const uint8_t *N = bytes@; N < bytes@ + 3; ) { if (*N++ == 0x80) continue;\n",
                    "for (int N = 3; N--; ) { write_cmd(N); if (N == (table@[N] & 1)) break;\n"))
                .replace("N", name));
        statement(depth - 1);
        text.append("}\n");
      }
      default -> text.append(beyond().replace("N", name)).append('\n');
    }
    variables.subList(known, variables.size()).clear();
  }

  private String beyond() {
    String value = expression(1);
    return pick(
        List.of(
            "switch (1 & (%s)) { case 0: write_cmd(1); default: write_cmd(2); }".formatted(value),
            "struct { uint8_t a, b; } N = {1, 2}; N.a = 3; write_data(N.a);",
            "float N = 2.5; write_data((uint8_t)(N * 2));",
            "uint8_t N[2][2] = {{1, 2}, {3, 4}}; write_data(sizeof N + N[1][0]);",
            "uint8_t N = 1; write_data(N++ + N++);",
            "write_data(0xFF & *(const uint16_t *)bytes@ >> 8);",
            "const char N[] = \"ab\"; write_data(sizeof N);",
            "uint8_t N[3] = {[2] = 5}; write_data(N[2]);",
            "write_data('\\x1b');",
            "goto N; write_cmd(9); N: write_cmd(8);"));
  }

  private String expression(int depth) {
    if (depth == 0) {
      return switch (random.nextInt(9)) {
        case 0, 1, 2 -> pick(variables);
        case 3 -> "table@[" + random.nextInt(4) + "]";
        case 4 -> "((const int8_t *)bytes@)[" + random.nextInt(4) + "]";
        case 5 ->
            pick(List.of("SECOND@", "SUM@", "sizeof bytes@", "sizeof(table@) / sizeof *table@"));
        default -> literal();
      };
    }
    String a = expression(depth - 1);
    String b = expression(random.nextInt(depth));
    return switch (random.nextInt(12)) {
      case 0 -> "(%s)(%s)".formatted(pick(types), a);
      case 1 -> "%s(%s)".formatted(pick(List.of("-", "~", "!", "TWICE@")), a);
      case 2 ->
          "((%s) %s %d)"
              .formatted(a, pick(List.of("<<", ">>")), random.nextInt(goesBeyond ? 34 : 15));
      case 3 -> "((%s) %s ((%s) | 1))".formatted(a, pick(List.of("/", "%")), b);
      case 4 -> "(%s ? %s : %s)".formatted(expression(0), a, b);
      case 5 -> functions.isEmpty() ? a : "%s(%s, %s)".formatted(pick(functions), a, b);
      case 6 -> "%s %s %s".formatted(a, pick(OPERATORS), b);
      default -> "(%s %s %s)".formatted(a, pick(OPERATORS), b);
    };
  }

  private String target() {
    return random.nextInt(5) == 0 ? "table@[" + random.nextInt(4) + "]" : pick(variables);
  }

  private String literal() {
    return random.nextBoolean() ? pick(LITERALS) : String.valueOf(random.nextInt(200));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
