/** The bytes of the files that outlive a run. docs/formats.md describes them. */
package org.alphorn.kernel.store;
