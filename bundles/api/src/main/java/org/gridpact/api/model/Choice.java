package org.gridpact.api.model;

import org.gridpact.api.Settings;

/** A provider, by its {@code type}, with the settings to give it. */
public record Choice(String type, Settings settings) {}
