package org.forebay.nlp.internal.hydro;

/**
 * A setting of the case that limits a plant, as messages name it.
 *
 * @param key its key in the case file
 * @param name its name in a sentence
 * @param lacksWater whether breaking it means too little water, rather than too much
 * @param remedy how to ease it, as an order in lower case
 * @param weight its penalty relative to others, so that the rules on outflow give way first
 */
public record Setting(String key, String name, boolean lacksWater, String remedy, double weight) {}
