package org.alphorn.launcher.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.kernel.store.CheckpointFile;
import org.alphorn.launcher.input.FileErrors;

/**
 * The folder of one run. Files get their final names only when all are complete. Closing the folder
 * removes all that has not been published, except what a checkpoint needs.
 */
public final class RunFolder implements OutputFolder, AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path folder;
  private final StagingFolder staging;
  private final List<Path> createdFolders;
  private final Map<String, OutputStream> files = new LinkedHashMap<>();
  private final Set<Path> shownFiles = new HashSet<>();
  private boolean resumed;
  private boolean finished;
  private boolean replacesResult;
  private boolean keepsWork = true;
  private boolean closed;

  private RunFolder(Path folder, StagingFolder staging, List<Path> createdFolders) {
    this.folder = folder;
    this.staging = staging;
    this.createdFolders = createdFolders;
  }

  /** Locks the folder that the user named, which may hold anything but another run. */
  public static RunFolder claim(Path folder) {
    return claim(folder, Step.RUN, false);
  }

  /** Locks a folder for a step, which may follow earlier steps there, or resume its own work. */
  public static RunFolder claim(Path folder, Step step, boolean resume) {
    return claim(folder, missingFolders(folder), step, resume);
  }

  /** Creates and locks the first of NAME, NAME-2, NAME-3 and so on that does not exist yet. */
  public static RunFolder claimNew(Path preferred) {
    List<Path> created = missingFolders(preferred.resolveSibling(""));
    Path folder = preferred;
    try {
      createFolders(preferred.resolveSibling(""));
      for (int number = 2; !createNew(folder); number++) {
        folder = preferred.resolveSibling(preferred.getFileName() + "-" + number);
      }
    } catch (IOException error) {
      throw unwritable(folder, created, error);
    }
    created.add(0, folder);
    return claim(folder, created, Step.RUN, false);
  }

  private static RunFolder claim(Path folder, List<Path> created, Step step, boolean resume) {
    try {
      createFolders(folder);
      StagingFolder staging =
          StagingFolder.lock(folder)
              .orElseThrow(
                  () ->
                      cannotStart(
                          "another run is writing to "
                              + folder
                              + ". Wait for it, or choose another --out."));
      var claimed = new RunFolder(folder, staging, created);
      try {
        claimed.open(step, resume);
      } catch (IOException | RuntimeException refused) {
        claimed.close();
        throw refused;
      }
      return claimed;
    } catch (IOException error) {
      throw unwritable(folder, created, error);
    }
  }

  private void open(Step step, boolean resume) throws IOException {
    resumed = staging.holdsWork();
    if (resumed && !resume) {
      throw cannotStart(
          "%s holds a run that has stopped. Add --resume to go on with it, choose another --out, or delete %s to give it up."
              .formatted(folder, staging.path));
    }
    finished = resume && !resumed && Files.exists(folder.resolve(step.resultName()));
    if (!resumed && !finished) {
      replacesResult = EarlierResults.requireNone(folder, step);
    }
    staging.prepare();
  }

  /** Where a run that has stopped in a folder has its checkpoint. */
  public static Path checkpointIn(Path folder) {
    return folder
        .resolve(StagingFolder.NAME)
        .resolve(StagingFolder.SCRATCH)
        .resolve(CheckpointFile.NAME);
  }

  public Path path() {
    return folder;
  }

  /** An existing folder for files that outlive the run only if it stops early. */
  public Path scratch() {
    return staging.scratch;
  }

  /** Whether the step to be resumed had already finished here. */
  public boolean wasFinished() {
    return finished;
  }

  /** Whether the folder would hold something to resume if it were closed now. */
  public boolean holdsWork() {
    return keepsWork && staging.holdsWork();
  }

  /**
   * Discards the checkpoint of a run that can never succeed, unless it holds the work of an earlier
   * process.
   */
  public void abandon() {
    keepsWork = resumed;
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
        new BufferedOutputStream(
            Files.newOutputStream(staging.part(fileName), CREATE_NEW), BUFFER_BYTES);
    files.put(fileName, stream);
    return stream;
  }

  /**
   * Writes a file under its final name at once, in place of any earlier version. The file stays
   * only if the run is published.
   */
  public synchronized void show(String fileName, String text) throws IOException {
    shownFiles.add(
        Files.move(
            Files.writeString(staging.part(fileName), text),
            folder.resolve(fileName),
            StandardCopyOption.ATOMIC_MOVE));
  }

  /** Gives the files their names, in the order of their creation, and returns their paths. */
  public synchronized List<Path> publish() throws IOException {
    for (var file : files.entrySet()) {
      file.getValue().close();
      requireFree(file.getKey());
      // Without this, a power cut could leave the name without the contents.
      try (var written = FileChannel.open(staging.part(file.getKey()), StandardOpenOption.WRITE)) {
        written.force(false);
      }
    }
    staging.beginPublishing();
    List<Path> published = new ArrayList<>();
    for (String fileName : files.keySet()) {
      published.add(
          Files.move(
              staging.part(fileName), folder.resolve(fileName), StandardCopyOption.ATOMIC_MOVE));
    }
    shownFiles.clear();
    keepsWork = false;
    return published;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      staging.leave(holdsWork());
      deleteWherePossible(List.copyOf(shownFiles));
      deleteWherePossible(createdFolders);
    }
  }

  private void requireFree(String fileName) throws IOException {
    boolean own =
        resumed
            || (replacesResult && List.of(ResultFile.NAME, ResultFile.REPORT).contains(fileName));
    if (!own && Files.exists(folder.resolve(fileName), NOFOLLOW_LINKS)) {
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

  /**
   * Creates a folder and its parents. Unlike JDK 17's method alone, this accepts a link to a
   * folder.
   */
  private static void createFolders(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  /**
   * Creates a folder, or returns false if the name is taken. Of two runs that try at once, only one
   * succeeds.
   */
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
            .formatted(folder, FileErrors.describe(cause)));
  }

  /** Deletes files and empty folders, and ignores those that cannot be deleted. */
  static void deleteWherePossible(List<Path> paths) {
    paths.forEach(path -> path.toFile().delete());
  }
}
