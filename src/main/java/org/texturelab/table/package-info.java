/** Values as tidy tablesaw tables: one observation a row, with units in the columns' names. */
package org.texturelab.table;
