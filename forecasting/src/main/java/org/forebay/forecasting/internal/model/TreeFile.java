package org.forebay.forecasting.internal.model;

import static org.forebay.forecasting.internal.model.ModelFile.REMEDY;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.forebay.data.internal.tree.Node;
import org.forebay.forecasting.internal.Distribution;
import org.forebay.forecasting.internal.analogue.Signs;

/** Boosted trees in a model file: a leaf is a number, a fork [input, threshold, at most, above]. */
final class TreeFile {

  private TreeFile() {}

  static void write(JsonGenerator json, Boosting boosting) throws IOException {
    json.writeStartArray();
    for (List<Boosting.Tree> trees : boosting.deciles()) {
      json.writeStartArray();
      for (Boosting.Tree tree : trees) {
        write(json, tree);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  static Boosting read(Node deciles) {
    if (!deciles.items().isEmpty() && deciles.items().size() != Distribution.DECILES) {
      throw deciles.error("The model does not have trees for each decile.", REMEDY);
    }
    return new Boosting(
        deciles.items().stream()
            .map(trees -> trees.items().stream().map(TreeFile::tree).toList())
            .toList());
  }

  private static void write(JsonGenerator json, Boosting.Tree tree) throws IOException {
    if (tree instanceof Boosting.Fork fork) {
      json.writeStartArray();
      json.writeNumber(fork.input());
      json.writeNumber(fork.threshold());
      write(json, fork.atMost());
      write(json, fork.above());
      json.writeEndArray();
    } else if (tree instanceof Boosting.Leaf leaf) {
      json.writeNumber(leaf.value());
    }
  }

  private static Boosting.Tree tree(Node node) {
    if (node.isScalar()) {
      return new Boosting.Leaf(node.number());
    }
    List<Node> parts = node.items();
    int input = parts.size() == 4 ? parts.get(0).wholeNumber() : -1;
    if (input < 0 || input >= Boosting.OWN_INPUTS + Signs.OF_HISTORY) {
      throw node.error("A tree of the model is damaged.", REMEDY);
    }
    return new Boosting.Fork(input, parts.get(1).number(), tree(parts.get(2)), tree(parts.get(3)));
  }
}
