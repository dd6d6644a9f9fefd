/** The data folder and the uploads in it, with the refusals and the JSON that all of the server shares. */
@NullMarked
package org.modetune.rest.store;

import org.jspecify.annotations.NullMarked;
