package org.alphorn.launcher.manual;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.alphorn.launcher.plugins.PluginType;
import picocli.AutoComplete;
import picocli.CommandLine;

/** A script that completes commands, flags, processes and keys, in bash and zsh. */
public record Completion(Catalogue catalogue) {
  /** Only words of this form go into the script, since the shell might execute any other. */
  private static final String PLAIN = "[\\w.+-]+";

  /** picocli's own script, behind a function that adds what the plugins declare. */
  public String script(CommandLine commands) {
    return AutoComplete.bash("alphorn", commands)
        + """

        _alphorn_with_plugins() {
          local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]}
          if [[ $before == --set ]]; then
            COMPREPLY=($(compgen -S = -W "%s" -- "$word"))
            compopt -o nospace 2>/dev/null
          elif [[ $COMP_CWORD == 2 && ($before == init || $before == describe) && $word != -* ]]; then
            COMPREPLY=($(compgen -W "%s" -- "$word"))
          else
            _complete_alphorn
          fi
        }
        complete -F _alphorn_with_plugins -o default alphorn
        """
            .formatted(
                words(catalogue.keys()), words(catalogue.plugins().names(PluginType.PROCESS)));
  }

  private static String words(List<String> words) {
    return words.stream().filter(word -> word.matches(PLAIN)).collect(joining(" "));
  }
}
