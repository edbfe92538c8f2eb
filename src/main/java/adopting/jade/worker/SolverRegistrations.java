package adopting.jade.worker;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.protocol.Directory;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.lang.acl.ACLMessage;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Predicate;

/** Renews the DF leases of a host's solvers. The DF's answers to them come to the host. */
final class SolverRegistrations {
  private record Renewal(long dueAt, DFAgentDescription entry) {}

  /** The DF grants every solver the same time, so these fall due in order. */
  private final Queue<Renewal> renewals = new ArrayDeque<>();

  void onAnswer(ACLMessage answer) {
    Directory.leasedEntry(answer)
        .map(entry -> new Renewal(System.nanoTime() + Directory.renewalNanos(entry), entry))
        .ifPresent(renewals::add);
  }

  /** Renews what is due, for the solvers whose local names {@code runs} accepts. */
  void renew(AlarmBehaviour host, Predicate<String> runs) {
    while (!renewals.isEmpty() && System.nanoTime() - renewals.element().dueAt() >= 0) {
      DFAgentDescription entry = renewals.remove().entry();
      if (runs.test(entry.getName().getLocalName())) {
        ACLMessage request = Directory.renew(host.getAgent(), entry);
        request.setConversationId(Directory.SOLVER);
        host.getAgent().send(request);
      }
    }
    if (!renewals.isEmpty()) {
      host.wakeBy(renewals.element().dueAt());
    }
  }
}
