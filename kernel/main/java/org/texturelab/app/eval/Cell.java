package org.texturelab.app.eval;

/**
 * A piece of code to evaluate.
 *
 * @param name what messages call it, such as "cell 3"
 * @param code Java statements, declarations and expressions
 */
public record Cell(String name, String code) {}
