package adopting.jade.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.jade.transport.protocol.Directory;
import jade.core.AID;
import jade.core.Agent;
import jade.domain.AMSService;
import jade.domain.DFService;
import jade.domain.FIPAAgentManagement.AMSAgentDescription;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAAgentManagement.SearchConstraints;
import jade.domain.FIPAAgentManagement.ServiceDescription;
import jade.domain.FIPAException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Asks the shared platform's AMS and DF who is there. */
public final class PlatformQuery implements AutoCloseable {
  private final Agent asker = TestClient.start();

  /** The local names of all agents. */
  public List<String> agents() throws FIPAException {
    SearchConstraints all = new SearchConstraints();
    all.setMaxResults(-1L);
    // JADE's search fails if an agent dies while it runs.
    AMSAgentDescription[] found =
        await()
            .atMost(SharedPlatform.PATIENCE)
            .pollInSameThread()
            .pollDelay(Duration.ZERO)
            .ignoreExceptionsInstanceOf(FIPAException.class)
            .until(() -> AMSService.search(asker, new AMSAgentDescription(), all), any -> true);
    return Arrays.stream(found).map(agent -> agent.getName().getLocalName()).toList();
  }

  public List<String> solvers() throws FIPAException {
    return agents().stream().filter(name -> name.startsWith("solver-")).toList();
  }

  /** The local names under a service type in the DF. */
  public List<String> listed(String type) throws FIPAException {
    ServiceDescription service = new ServiceDescription();
    service.setType(type);
    DFAgentDescription template = new DFAgentDescription();
    template.addServices(service);
    return Arrays.stream(DFService.search(asker, template))
        .map(entry -> entry.getName().getLocalName())
        .toList();
  }

  /** Removes a dead agent from the DF, which returns a hundred entries at most. */
  public void deregister(String name) {
    asker.send(Directory.deregister(asker, new AID(name, AID.ISLOCALNAME)));
  }

  public void awaitListed(String type, String name) {
    await()
        .atMost(SharedPlatform.PATIENCE)
        .pollInterval(Duration.ofMillis(50))
        .until(() -> listed(type).contains(name));
  }

  /** Waits until no solver is alive or listed. */
  public void awaitNoSolvers() {
    await()
        .atMost(SharedPlatform.PATIENCE)
        .pollInterval(Duration.ofMillis(50))
        .untilAsserted(
            () -> {
              assertThat(solvers()).isEmpty();
              assertThat(listed(Directory.SOLVER)).isEmpty();
            });
  }

  @Override
  public void close() {
    SharedPlatform.end(List.of(asker));
  }
}
