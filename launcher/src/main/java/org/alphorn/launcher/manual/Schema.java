package org.alphorn.launcher.manual;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.alphorn.api.card.Form;
import org.alphorn.api.card.Setting;
import org.alphorn.api.process.HardProcess;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.plugins.PluginType;

/**
 * A JSON Schema of cards in their usual spelling, nested or with dots. Draft 7 is what editors
 * know.
 */
public record Schema(Catalogue catalogue) {
  private static final String NUMBER = "[-+]?[0-9][0-9_]*[.]?[0-9_]*([eEdD][-+]?[0-9]+)?";

  public String json() {
    ObjectNode root =
        object()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("title", "Alphorn card")
            .put("type", "object");
    root.putArray("required").add("process");
    ArrayNode names =
        root.putObject("properties")
            .putObject("process")
            .put("description", "The hard process")
            .putArray("anyOf");
    ArrayNode cases = root.putArray("allOf");
    for (HardProcess process : catalogue.plugins().all(PluginType.PROCESS)) {
      names.addObject().put("const", process.name()).put("description", process.description());
      ObjectNode own = cases.addObject();
      ObjectNode condition = own.putObject("if");
      condition.putArray("required").add("process");
      condition.putObject("properties").putObject("process").put("const", process.name());
      ObjectNode keys = group(own.putObject("then"));
      catalogue.of(process).forEach(setting -> place(keys, setting));
    }
    return root.toPrettyString() + "\n";
  }

  private static void place(ObjectNode root, Setting<?> setting) {
    ObjectNode value = value(setting);
    String[] parts = setting.key().split("\\.", -1);
    ObjectNode group = root;
    for (int part = 0; part < parts.length; part++) {
      // From any level on, the rest of a key may be written with dots.
      String rest = String.join(".", List.of(parts).subList(part, parts.length));
      if (rest.contains("*")) {
        group
            .withObjectProperty("patternProperties")
            .set("^" + rest.replace(".", "[.]").replace("*", "[^.]+") + "$", value);
      } else {
        group.withObjectProperty("properties").set(rest, value);
      }
      if (part < parts.length - 1) {
        group =
            group(
                parts[part].equals("*")
                    ? group.withObjectProperty("patternProperties").withObjectProperty("^[^.]+$")
                    : group.withObjectProperty("properties").withObjectProperty(parts[part]));
      }
    }
  }

  private static ObjectNode value(Setting<?> setting) {
    Form form = setting.type().form();
    ObjectNode item = item(form, setting.key().equals("jets"));
    ObjectNode value =
        object().put("description", setting.description() + ": " + setting.expected());
    if (form.list()) {
      value.putArray("anyOf").add(item).addObject().put("type", "array").set("items", item);
    } else {
      value.setAll(item);
    }
    setting.defaultValue().ifPresent(each -> value.set("default", defaultOf(each)));
    return value;
  }

  /** Cards take more spellings of a number than YAML does, so a number may be a text too. */
  private static ObjectNode item(Form form, boolean range) {
    ObjectNode item = object();
    ArrayNode types = item.putArray("type");
    switch (form.item()) {
      case FLAG -> {
        types.add("boolean").add("string");
        item.put("pattern", "^(yes|no|on|off)$");
      }
      case INTEGER -> {
        types.add("integer").add("string");
        item.put("minimum", (long) form.least())
            .put("maximum", (long) form.most())
            .put("pattern", "^(" + NUMBER + (range ? "|[0-9]+[.][.][0-9]+)$" : ")$"));
      }
      case NUMBER, ENERGY -> {
        types.add("number").add("string");
        item.put(
            "pattern", "^" + NUMBER + (form.item() == Form.Item.ENERGY ? "( *[MGT]eV)?$" : "$"));
      }
      case TEXT -> {
        types.add("string").add("number").add("boolean");
        form.choices().forEach(choice -> item.withArrayProperty("enum").add(choice));
      }
    }
    return item;
  }

  private static JsonNode defaultOf(Object value) {
    return value instanceof List<?> list
        ? JsonNodeFactory.instance.arrayNode().addAll(list.stream().map(Schema::defaultOf).toList())
        : JsonNodeFactory.instance.pojoNode(
            value instanceof Number || value instanceof Boolean ? value : Card.spell(value));
  }

  private static ObjectNode group(ObjectNode node) {
    return node.put("type", "object").put("additionalProperties", false);
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
