/** The launcher as a FIPA service: requests, subscriptions and their limits. Not API. */
@NullMarked
package adopting.jade.launcher.request;

import org.jspecify.annotations.NullMarked;
