package org.alphorn.launcher.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static org.alphorn.launcher.input.Faults.cannotStart;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.launcher.input.FileTrouble;

/**
 * The folder of one run. Files grow in a hidden folder inside it, whose creation also proves that
 * it is writable and keeps other runs out. Closing it, or stopping the JVM, removes all that has
 * not been published.
 */
public final class RunFolder implements OutputFolder, AutoCloseable {
  private static final String UNFINISHED = ".unfinished";

  private static final int BUFFER_BYTES = 1 << 16;

  private final Path folder;
  private final Path unfinished;
  private final List<Path> createdFolders;
  private final Map<String, OutputStream> files = new LinkedHashMap<>();
  private final Set<Path> live = new HashSet<>();
  private boolean replacesResult;
  private boolean closed;

  private RunFolder(Path folder, List<Path> createdFolders) {
    this.folder = folder;
    this.unfinished = folder.resolve(UNFINISHED);
    this.createdFolders = createdFolders;
  }

  /** Takes the folder that the user named, which may hold anything but another run. */
  public static RunFolder claim(Path folder) {
    return claim(folder, Step.RUN);
  }

  /** The same for a step, which may follow earlier ones there. */
  public static RunFolder claim(Path folder, Step step) {
    List<Path> created = missingFolders(folder);
    try {
      createFolders(folder);
      boolean follows = EarlierResults.requireNone(folder, step);
      if (!createNew(folder.resolve(UNFINISHED))) {
        throw cannotStart(
            ("another run is writing to %s, or was killed there."
                    + " Choose another --out, or delete %s if that run is over.")
                .formatted(folder, folder.resolve(UNFINISHED)));
      }
      var claimed = new RunFolder(folder, created);
      claimed.replacesResult = follows;
      return claimed.open();
    } catch (IOException trouble) {
      throw unwritable(folder, created, trouble);
    }
  }

  /** Takes the first of NAME, NAME-2, NAME-3 and so on that does not exist yet. */
  public static RunFolder claimNew(Path preferred) {
    List<Path> created = missingFolders(preferred.resolveSibling(""));
    Path folder = preferred;
    try {
      createFolders(preferred.resolveSibling(""));
      for (int number = 2; !createNew(folder); number++) {
        folder = preferred.resolveSibling(preferred.getFileName() + "-" + number);
      }
      created.add(0, folder);
      Files.createDirectory(folder.resolve(UNFINISHED));
      return new RunFolder(folder, created).open();
    } catch (IOException trouble) {
      throw unwritable(folder, created, trouble);
    }
  }

  public Path path() {
    return folder;
  }

  /** An existing folder for files that do not outlive the run. */
  public Path scratch() {
    return unfinished.resolve("scratch");
  }

  @Override
  public synchronized OutputStream create(String fileName) throws IOException {
    if (!fileName.matches("[^/\\\\]+")) {
      throw new IOException("an output asks for \"" + fileName + "\", which is not a file name");
    }
    if (files.containsKey(fileName)) {
      throw new IOException("two outputs both write " + fileName);
    }
    requireFree(fileName);
    var stream =
        new BufferedOutputStream(Files.newOutputStream(part(fileName), CREATE_NEW), BUFFER_BYTES);
    files.put(fileName, stream);
    return stream;
  }

  /**
   * Shows a text under its name at once, in place of any before it. It stays if the run is
   * published.
   */
  public synchronized void show(String fileName, String text) throws IOException {
    if (!closed) {
      live.add(
          Files.move(
              Files.writeString(part(fileName), text),
              folder.resolve(fileName),
              StandardCopyOption.ATOMIC_MOVE));
    }
  }

  /** Gives the files their names, in the order of their creation, and returns their paths. */
  public synchronized List<Path> publish() throws IOException {
    for (var file : files.entrySet()) {
      file.getValue().close();
      requireFree(file.getKey());
    }
    List<Path> published = new ArrayList<>();
    for (String fileName : files.keySet()) {
      published.add(
          Files.move(part(fileName), folder.resolve(fileName), StandardCopyOption.ATOMIC_MOVE));
    }
    live.clear();
    return published;
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    // After Ctrl-C the workers are still running, and may add a file while others are deleted.
    for (int attempt = 0; attempt < 10 && Files.exists(unfinished); attempt++) {
      try (var tree = Files.walk(unfinished)) {
        deleteWherePossible(tree.sorted(Comparator.reverseOrder()).toList());
      } catch (IOException | UncheckedIOException changedMeanwhile) {
        // The next attempt sees the new state.
      }
    }
    deleteWherePossible(List.copyOf(live));
    deleteWherePossible(createdFolders);
  }

  private RunFolder open() throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    Files.createDirectory(scratch());
    return this;
  }

  private Path part(String fileName) {
    return unfinished.resolve(fileName + ".part");
  }

  private void requireFree(String fileName) throws IOException {
    if (Files.exists(folder.resolve(fileName), NOFOLLOW_LINKS)
        && !(replacesResult && fileName.equals(ResultFile.NAME))) {
      throw new FileAlreadyExistsException(folder.resolve(fileName).toString());
    }
  }

  /** The folders on the way to this one that do not exist, innermost first. */
  private static List<Path> missingFolders(Path folder) {
    List<Path> missing = new ArrayList<>();
    for (Path each = folder;
        each != null && !Files.exists(each, NOFOLLOW_LINKS);
        each = each.getParent()) {
      missing.add(each);
    }
    return missing;
  }

  /** Unlike the JDK 17 method alone, this accepts a link to a folder. */
  private static void createFolders(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  /** False if the name is taken. Of two runs that try at once, one alone succeeds. */
  private static boolean createNew(Path folder) throws IOException {
    try {
      Files.createDirectory(folder);
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  private static BadInputException unwritable(Path folder, List<Path> created, IOException cause) {
    deleteWherePossible(created);
    return cannotStart(
        "cannot write to %s: %s. Choose another folder with --out."
            .formatted(folder, FileTrouble.describe(cause)));
  }

  /** Folders that hold something stay. */
  private static void deleteWherePossible(List<Path> paths) {
    paths.forEach(path -> path.toFile().delete());
  }
}
