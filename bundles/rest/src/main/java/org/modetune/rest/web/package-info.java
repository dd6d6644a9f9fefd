/** The routes and their guards, on the Jakarta REST whiteboard. */
@NullMarked
package org.modetune.rest.web;

import org.jspecify.annotations.NullMarked;
