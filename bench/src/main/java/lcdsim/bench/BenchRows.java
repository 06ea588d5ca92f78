package lcdsim.bench;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method of this package that takes a {@link BenchHarness} and prints rows of the
 * table. {@link Bench} finds it by this mark.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface BenchRows {
  /** Its name on the command line. */
  String value();

  /** Whether it takes so long that it runs only when it is named. */
  boolean slow() default false;
}
