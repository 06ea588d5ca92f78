package lcdsim.rtl.random;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * An instruction's bytes, and the page of the instruction table on which they are meant.
 *
 * @param data sent after it, with A0 high
 * @param reads the reads with A0 high that follow the data
 */
record Encoded(int page, int opcode, List<Integer> parameters, List<Integer> data, int reads) {
  /** On the first page. */
  static Encoded of(int opcode, int... parameters) {
    return onPage(0, opcode, parameters);
  }

  static Encoded onPage(int page, int opcode, int... parameters) {
    return new Encoded(page, opcode, Arrays.stream(parameters).boxed().toList(), List.of(), 0);
  }

  /** Instructions of the first page that have no parameters. */
  static List<Encoded> each(int... opcodes) {
    return Arrays.stream(opcodes).mapToObj(opcode -> of(opcode)).toList();
  }

  Encoded withData(List<Integer> bytes) {
    return new Encoded(page, opcode, parameters, bytes, reads);
  }

  Encoded withReads(int count) {
    return new Encoded(page, opcode, parameters, data, count);
  }

  static List<Encoded> join(List<Encoded> first, List<Encoded> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  int[] parameterBytes() {
    return parameters.stream().mapToInt(Integer::intValue).toArray();
  }
}
