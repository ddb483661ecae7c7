package org.forebay.data.internal.tree;

/** JSON that comes from no file. */
public final class JsonText {
  private JsonText() {}

  public static Node parse(String text) {
    return JsonTree.parse(text, "");
  }
}
