package org.alphorn.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.alphorn.kernel.run.RunResult;
import org.alphorn.launcher.card.Draft;
import org.alphorn.launcher.card.JetRange;
import org.alphorn.launcher.output.ResultFile;
import org.alphorn.launcher.output.RunFolder;
import org.alphorn.launcher.output.Step;

/**
 * One command on one card: a task, or one for each multiplicity of a set. Every card and folder is
 * checked before the first task starts.
 *
 * @param tasks by the name of their folder inside the command's; that is empty for a lone task
 */
record Campaign(Step step, Map<String, Task> tasks) {
  static Campaign of(Step step, Draft draft, BiFunction<String, Draft, Task> prepare) {
    Map<String, Task> tasks = new LinkedHashMap<>();
    JetRange.samples(draft).forEach((name, sample) -> tasks.put(name, prepare.apply(name, sample)));
    return new Campaign(step, tasks);
  }

  void perform(RunFolder folder, int threads, PrintWriter out, PrintWriter err) throws IOException {
    Task lone = tasks.get("");
    if (lone != null) {
      lone.perform(threads, folder, err, out::print);
      return;
    }
    List<RunFolder> folders = new ArrayList<>();
    try {
      tasks
          .keySet()
          .forEach(name -> folders.add(RunFolder.claim(folder.path().resolve(name), step)));
      Map<String, RunResult> results = new LinkedHashMap<>();
      for (var task : tasks.entrySet()) {
        RunFolder own = folders.get(results.size());
        results.put(
            task.getKey(),
            task.getValue()
                .perform(
                    threads, own, err, summary -> out.println(task.getKey() + "\n" + summary)));
        own.close();
      }
      ResultFile.writeSet(results, folder, step);
      folder.publish().forEach(file -> out.println("Wrote " + file));
    } finally {
      folders.forEach(RunFolder::close);
    }
  }
}
