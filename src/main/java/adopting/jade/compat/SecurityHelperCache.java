package adopting.jade.compat;

import jade.core.ServiceException;
import jade.core.ServiceHelper;
import jade.core.ServiceNotActiveException;
import org.jspecify.annotations.Nullable;

/**
 * Remembers that a container has no security service. JADE 4.3 asks for that service at every send,
 * and each new refusal costs a stack trace.
 */
public final class SecurityHelperCache {
  /** An agent's inherited {@code getHelper}. */
  @FunctionalInterface
  public interface Lookup {
    ServiceHelper find(String service) throws ServiceException;
  }

  private @Nullable ServiceException refusal;

  public ServiceHelper get(String service, Lookup lookup) throws ServiceException {
    boolean security = "jade.core.security.Security".equals(service);
    if (security && refusal != null) {
      throw refusal;
    }
    try {
      return lookup.find(service);
    } catch (ServiceNotActiveException e) {
      refusal = security ? e : refusal;
      throw e;
    }
  }
}
