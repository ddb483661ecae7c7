package org.forebay.sdp;

import java.util.ArrayList;
import java.util.List;
import org.forebay.data.Progress;

/** Collects what a job warns of. */
class Warnings implements Progress {
  final List<String> all = new ArrayList<>();

  @Override
  public void warn(String message) {
    all.add(message);
  }
}
