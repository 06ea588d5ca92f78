package lcdsim.io.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import lcdsim.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
  private final AtomicInteger builds = new AtomicInteger();

  @TempDir Path root;

  @Test
  void manyThreadsShareOneBuild() throws InterruptedException, ExecutionException {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    Callable<Path> get = () -> get("a");
    for (Future<Path> file : threads.invokeAll(Collections.nCopies(8, get))) {
      assertThat(file.get()).hasContent("a");
    }
    threads.shutdown();
    assertThat(builds).hasValue(1);
  }

  @Test
  void everyPartOfTheKeyCounts() {
    assertThat(List.of(get("ab", "c"), get("a", "bc"), get("ab", "d"))).doesNotHaveDuplicates();
  }

  @Test
  void aFailedBuildLeavesNothingToBeTakenForAResult() {
    BuildCache.Recipe failing =
        folder -> {
          Files.writeString(folder.resolve("file"), "half");
          throw new InputException("no");
        };
    assertThatThrownBy(() -> cache().get("it", "file", List.of("a"), failing)).hasMessage("no");
    assertThat(get("a")).hasContent("a");
  }

  @Test
  void aFolderThatCannotBeMadeIsNamed() throws IOException {
    root = Files.createFile(root.resolve("a-file"));
    assertThatThrownBy(() -> get("a")).hasMessageContainingAll("a-file", "set LCDSIM_CACHE");
  }

  @Test
  void followsTheEnvironment() {
    assertThat(BuildCache.folderFor(Map.of("HOME", "/h"))).hasToString("/h/.cache/lcdsim");
    assertThat(BuildCache.folderFor(Map.of("XDG_CACHE_HOME", "/x"))).hasToString("/x/lcdsim");
    assertThat(BuildCache.folderFor(Map.of("XDG_CACHE_HOME", "/x", "LCDSIM_CACHE", "/own")))
        .hasToString("/own");
  }

  private BuildCache cache() {
    return new BuildCache(
        Map.of("LCDSIM_CACHE", root.toString()), "test", message -> builds.incrementAndGet());
  }

  private Path get(String... key) {
    return cache()
        .get(
            "it",
            "file",
            List.of(key),
            folder -> Files.writeString(folder.resolve("file"), key[0]));
  }
}
