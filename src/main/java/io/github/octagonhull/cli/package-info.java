/**
 * The command line: {@link io.github.octagonhull.cli.Main} parses the arguments, and a conversion
 * joins a reader, the grouped hulls and a writer.
 *
 * <p>Internal: the command's options are a contract, but these classes may change in any release.
 */
@NullMarked
package io.github.octagonhull.cli;

import org.jspecify.annotations.NullMarked;
