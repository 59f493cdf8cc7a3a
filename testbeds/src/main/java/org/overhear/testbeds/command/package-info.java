/** Internal. What a subcommand implements, and the options that subcommands share. */
@NullMarked
package org.overhear.testbeds.command;

import org.jspecify.annotations.NullMarked;
