package lcdsim.cli.command.options;

import java.util.List;

/** One option or operand of a command. An operand's name is its label. */
record Declaration(Kind kind, String name, String label, List<String> choices, String help) {
  enum Kind {
    FLAG,
    VALUE,
    FILE,
    REPEATABLE,
    OPERAND,
    OPERANDS,
    OPTIONAL_OPERAND,
    OPTIONAL_OPERANDS;

    boolean isOperand() {
      return this == OPERAND || this == OPTIONAL_OPERAND || takesAllOperands();
    }

    boolean takesAllOperands() {
      return this == OPERANDS || this == OPTIONAL_OPERANDS;
    }

    boolean isRequired() {
      return this == OPERAND || this == OPERANDS;
    }
  }
}
