package org.alphorn.launcher.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.store.WarmUpFile;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.folder.ResultFile;
import org.alphorn.launcher.folder.Step;

/** Tells whether a checkpoint or a finished folder belongs to a task. */
final class TaskIdentity {
  private static final String NO_PART = "not given";
  private static final String COMMAND = "the command";
  private static final String OTHER_RUN =
      "holds the finished run of another card. Choose another --out.";

  private TaskIdentity() {}

  /** Returns all that a checkpoint must share with the task. */
  static RunIdentity of(Task task) {
    Map<String, String> values = task.values();
    String seed = Goal.SEED.key();
    return task.job()
        .identity(
            Map.of(
                COMMAND,
                task.step().stem(),
                RunTask.PART,
                values.getOrDefault(RunTask.PART, NO_PART),
                seed,
                values.getOrDefault(seed, "")));
  }

  /**
   * Returns the message for a folder in which the task has nothing left to do.
   *
   * @throws org.alphorn.api.card.BadInputException if the folder holds the result of another task
   */
  static String confirmFinished(Task task, Path folder) throws IOException {
    Path file = folder.resolve(task.step().resultName());
    String message = folder + " is finished already.\n";
    if (task.step() == Step.WARM_UP) {
      task.job().weightIdentity().require(WarmUpFile.identityIn(file), folder, OTHER_RUN);
      return message;
    }
    RunIdentity result = ResultFile.identityIn(file);
    RunIdentity present = of(task);
    Map<String, String> values = task.values();
    // A result spells its values as the settings show them, and its PDF without a fingerprint.
    Map<String, String> stored =
        new HashMap<>(Map.of(COMMAND, task.step().stem(), RunTask.PART, NO_PART));
    result
        .values()
        .forEach(
            (key, value) ->
                stored.put(
                    key,
                    value.equals(values.get(key))
                        ? present.values().getOrDefault(key, value)
                        : Card.respell(value)));
    present.require(result.with(stored), folder, OTHER_RUN);
    String outputs = result.values().getOrDefault("outputs", "");
    return outputs.equalsIgnoreCase(values.get("outputs"))
        ? message
        : message
            + "It keeps the outputs %s. For others, choose another --out.\n".formatted(outputs);
  }
}
