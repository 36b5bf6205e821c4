/** Transforms and decibels. */
package io.sideband.verify.maths;
