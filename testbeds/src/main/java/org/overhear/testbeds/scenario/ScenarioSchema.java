package org.overhear.testbeds.scenario;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.stack.Protocol;
import org.overhear.testbeds.input.TextFile;
import org.overhear.testbeds.output.Json;

/** The JSON Schema of scenarios: a fixed frame, filled in with what a catalogue declares. */
public final class ScenarioSchema {
  private ScenarioSchema() {}

  public static JsonNode of(Catalogue catalogue) throws JsonProcessingException {
    JsonNode schema =
        new ObjectMapper().readTree(TextFile.resource(ScenarioSchema.class, "schema-frame.json"));
    ObjectNode definitions = schema.withObject("/$defs");
    definitions.set("protocol", named(catalogue.protocols(), List.of()));
    ArrayNode rules = schema.withArray("/allOf");
    for (Protocol protocol : catalogue.protocols()) {
      String name = protocol.name();
      definitions.set(name + "-defence", named(catalogue.defences(name), List.of("none")));
      definitions.set(name + "-adversary", adversary(catalogue.attacks(name)));
      ObjectNode rule = rules.addObject();
      ArrayNode spellings = rule.withArray("/if/properties/protocol/anyOf");
      spellings.addObject().put("const", name);
      spellings.add(having("name", name).put("type", "object"));
      rule.withObject("/then/properties").set("defences", oneOrMany(reference(name + "-defence")));
      rule.withObject("/then/properties")
          .set("adversaries", oneOrMany(reference(name + "-adversary")));
    }
    return schema;
  }

  /** A bare name, or a map with the name and its options. */
  private static ObjectNode named(List<? extends Component> components, List<String> otherNames) {
    ObjectNode schema = Json.object();
    ArrayNode forms = schema.putArray("anyOf");
    ArrayNode names = forms.addObject().putArray("enum");
    otherNames.forEach(names::add);
    for (Component component : components) {
      names.add(component.name());
      forms.add(withOptions("name", component));
    }
    return schema;
  }

  private static ObjectNode adversary(List<Attack> attacks) {
    ObjectNode schema = reference("adversary");
    for (Attack attack : attacks) {
      ObjectNode form = withOptions("attack", attack);
      ObjectNode properties = form.withObject("/properties");
      AdversarySection.KEYS.forEach(
          key -> properties.putIfAbsent(key, properties.booleanNode(true)));
      schema.withArray("/anyOf").add(form);
    }
    return schema;
  }

  private static ObjectNode having(String key, String value) {
    ObjectNode schema = Json.object();
    schema.withObject("/properties").putObject(key).put("const", value);
    return schema;
  }

  private static ObjectNode withOptions(String nameKey, Component component) {
    ObjectNode schema =
        having(nameKey, component.name())
            .put("description", component.summary())
            .put("type", "object")
            .put("additionalProperties", false);
    schema.putArray("required").add(nameKey);
    component
        .options()
        .forEach(option -> schema.withObject("/properties").set(option.name(), option(option)));
    return schema;
  }

  private static ObjectNode option(Option<?> option) {
    ObjectNode schema =
        switch (option.kind()) {
          case FLAG -> reference("flag");
          case INTEGER -> bounded("integer", option);
          case NUMBER -> bounded("number", option);
          case FRACTION -> reference("share");
          case DURATION -> reference("time");
          case TEXT -> Json.object().set("type", Json.array().add("string").add("number"));
          case CHOICE -> choice(option);
          case CHOICES -> oneOrMany(choice(option));
          case NODE -> reference("node");
          case NODES -> reference("nodes");
        };
    String fallback = OptionReader.defaultText(option);
    return schema.put(
        "description", option.help() + (fallback.isEmpty() ? "" : " Default: " + fallback + "."));
  }

  private static ObjectNode bounded(String type, Option<?> option) {
    ObjectNode schema = Json.object().put("type", type).put("minimum", option.min());
    return option.max() == Double.MAX_VALUE ? schema : schema.put("maximum", option.max());
  }

  private static ObjectNode choice(Option<?> option) {
    ObjectNode schema = Json.object();
    ArrayNode choices = schema.putArray("enum");
    for (String choice : option.choices()) {
      choices.add(choice);
      if (choice.matches("\\d{1,9}")) {
        choices.add(Integer.parseInt(choice));
      }
    }
    return schema;
  }

  private static ObjectNode oneOrMany(ObjectNode item) {
    ObjectNode list = Json.object().set("type", Json.array().add("array").add("null"));
    list.set("items", item);
    return Json.object().set("anyOf", Json.array().add(list).add(item));
  }

  private static ObjectNode reference(String definition) {
    return Json.object().put("$ref", "#/$defs/" + definition);
  }
}
