package lcdsim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lcdsim.support.Checkout;
import org.junit.jupiter.api.Test;

/** The API may grow, but keeps everything that the jars of releases 074b5a3 and df10041 had. */
class ReleasedApiTest {
  private static final String LIST = "model/src/test/resources/lcdsim/released-api.txt";

  @Test
  void everyReleasedClassAndMemberIsStillThere() throws IOException, ClassNotFoundException {
    List<String> released = Files.readAllLines(Checkout.ROOT.resolve(LIST));
    List<String> present = new ArrayList<>();
    for (String name : released.stream().map(line -> line.split(": ", -1)[0]).distinct().toList()) {
      present.addAll(describe(Class.forName(name)));
    }

    assertThat(released).hasSizeGreaterThan(100);
    assertThat(present).containsAll(released);
  }

  /** A line for each fact about the class that a user's code can depend on. */
  static List<String> describe(Class<?> type) {
    List<String> facts = new ArrayList<>();
    facts.add(Modifier.toString(type.getModifiers() & ~Modifier.FINAL));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      facts.add("can be extended");
    }
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> facts.add("is a " + parent.getName()));
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(member -> !member.isSynthetic())
        .map(member -> signature(member).replace(type.getName() + ".", ""))
        .sorted()
        .forEach(facts::add);
    return facts.stream().map(fact -> type.getName() + ": " + fact).toList();
  }

  private static String signature(Member member) {
    return member instanceof Field field
        ? field.toGenericString()
        : ((Executable) member).toGenericString();
  }
}
