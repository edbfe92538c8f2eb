package adopting.jade.compat;

import jade.core.Agent;
import jade.wrapper.AgentContainer;
import jade.wrapper.StaleProxyException;

/** Starts and ends agents in this JVM, in ways that work on every release of JADE. */
public final class Agents {
  private Agents() {}

  public static void start(AgentContainer container, String name, Agent agent, Object argument)
      throws StaleProxyException {
    agent.setArguments(new Object[] {argument});
    container.acceptNewAgent(name, agent).start();
  }

  /** Waits for the agent to start first, or JADE may print a stack trace. */
  public static void delete(Agent agent) {
    agent.waitUntilStarted();
    agent.doDelete();
  }

  /** By reflection, since {@code join} returns nothing in JADE 4.3 and a boolean in 4.6. */
  public static void join(Agent agent) {
    try {
      Agent.class.getMethod("join").invoke(agent);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
