/** The command line: a thin shell that parses options, calls the engine and sets an exit status. */
@NullMarked
package org.kd2r.cli;

import org.jspecify.annotations.NullMarked;
