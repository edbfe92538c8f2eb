/** The launcher as a FIPA service: requests, subscriptions and their limits. Not API. */
@NullMarked
package adopting.jade.service;

import org.jspecify.annotations.NullMarked;
