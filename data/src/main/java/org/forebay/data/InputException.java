package org.forebay.data;

/**
 * Something that the user gave cannot be used. The message has the place, the cause and a remedy.
 */
public final class InputException extends RuntimeException {
  private final Place place;
  private final String problem;
  private final String remedy;

  /** The problem and the remedy are whole sentences. */
  public InputException(Place place, String problem, String remedy) {
    super(place.prefix() + problem + "\n" + remedy);
    this.place = place;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** For input that came from no file. */
  public InputException(String problem, String remedy) {
    this(Place.NOWHERE, problem, remedy);
  }

  /** {@link Place#NOWHERE} for input that came from no file. */
  public Place place() {
    return place;
  }

  /** What is wrong, without the place. */
  public String problem() {
    return problem;
  }

  /** What to do about it. */
  public String remedy() {
    return remedy;
  }
}
