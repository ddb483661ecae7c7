package org.forebay.sdp.internal;

import org.forebay.nlp.internal.ipm.Lanes;

/** What a run computes with, and what counts its solves. */
public record Engine(Workers workers, Lanes lanes, Tally tally) {}
