/** The YAML format of pyDCOP. Not API. */
@NullMarked
package adopting.format.yaml;

import org.jspecify.annotations.NullMarked;
