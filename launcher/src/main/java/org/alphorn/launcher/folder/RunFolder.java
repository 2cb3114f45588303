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
 * The folder of one run. Files get their names when all are whole. Closing it removes all that has
 * not been published, but for what a checkpoint needs.
 */
public final class RunFolder implements OutputFolder, AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path folder;
  private final StagingFolder staging;
  private final List<Path> createdFolders;
  private final Map<String, OutputStream> files = new LinkedHashMap<>();
  private final Set<Path> live = new HashSet<>();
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

  /** Takes the folder that the user named, which may hold anything but another run. */
  public static RunFolder channelWeight(Path folder) {
    return channelWeight(folder, Step.RUN, false);
  }

  /** The same for a step, which may follow earlier ones there, or resume itself. */
  public static RunFolder channelWeight(Path folder, Step step, boolean resume) {
    return channelWeight(folder, missingFolders(folder), step, resume);
  }

  /** Takes the first of NAME, NAME-2, NAME-3 and so on that does not exist yet. */
  public static RunFolder channelWeightNew(Path preferred) {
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
    return channelWeight(folder, created, Step.RUN, false);
  }

  private static RunFolder channelWeight(
      Path folder, List<Path> created, Step step, boolean resume) {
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

  /** Whether there was nothing left to resume. */
  public boolean wasFinished() {
    return finished;
  }

  /** Whether it would hold something to resume if it were closed now. */
  public boolean holdsWork() {
    return keepsWork && staging.holdsWork();
  }

  /**
   * Gives up the work of a run that can never succeed, unless an earlier process has a share in it.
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
   * Shows a text under its name at once, in place of any before it. It stays if the run is
   * published.
   */
  public synchronized void show(String fileName, String text) throws IOException {
    live.add(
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
      // Or a power cut could leave the name without the contents.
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
    live.clear();
    keepsWork = false;
    return published;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      staging.leave(holdsWork());
      deleteWherePossible(List.copyOf(live));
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
            .formatted(folder, FileErrors.describe(cause)));
  }

  /** Folders that hold something stay. */
  static void deleteWherePossible(List<Path> paths) {
    paths.forEach(path -> path.toFile().delete());
  }
}
