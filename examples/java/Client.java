import jade.content.abs.AbsAggregate;
import jade.content.abs.AbsObject;
import jade.content.lang.sl.SLCodec;
import jade.core.AID;
import jade.core.Agent;
import jade.core.ProfileImpl;
import jade.domain.DFService;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAAgentManagement.ServiceDescription;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import jade.proto.AchieveREInitiator;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Has a problem solved by the launcher of a platform on this machine. It needs JADE alone:
 *
 * <pre>java -cp jade.jar examples/java/Client.java PROBLEM_FILE [PORT]</pre>
 */
public class Client extends Agent {
  private final String problem;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();

  Client(String problem) {
    this.problem = problem;
  }

  public static void main(String[] args) throws Exception {
    Client client = new Client(Files.readString(Path.of(args[0])));
    int port = args.length > 1 ? Integer.parseInt(args[1]) : 1099;
    ProfileImpl profile = new ProfileImpl("127.0.0.1", port, null, false);
    profile.setParameter("local-host", "127.0.0.1");
    profile.setParameter("local-port", "0");
    profile.setParameter("jade_imtp_leap_JICP_JICPServer_acceptlocalhostonly", "true");
    var container = jade.core.Runtime.instance().createAgentContainer(profile);
    if (container == null) {
      System.err.println("no platform listens on port " + port);
      System.exit(1);
    }
    container.acceptNewAgent("client-" + ProcessHandle.current().pid(), client).start();
    int exitCode = client.exitCode.join();
    container.kill();
    System.exit(exitCode);
  }

  @Override
  protected void setup() {
    try {
      findLauncher().ifPresentOrElse(this::ask, () -> quit("the DF knows no launcher"));
    } catch (FIPAException e) {
      quit("the DF failed: " + e.getMessage());
    }
  }

  private void ask(AID launcher) {
    ACLMessage request = new ACLMessage(ACLMessage.REQUEST);
    request.addReceiver(launcher);
    request.setProtocol("fipa-request");
    request.setOntology("adopting");
    request.setLanguage("fipa-sl");
    request.setContent(
        """
        ((action (agent-identifier :name "%s")
          (solve :problem (utf-8 "%s")
                 :options (sequence (option :name timeout :value 60)))))"""
            .formatted(launcher.getName(), URLEncoder.encode(problem, StandardCharsets.UTF_8)));
    addBehaviour(
        new AchieveREInitiator(this, request) {
          @Override
          protected void handleInform(ACLMessage result) {
            print(result);
          }

          @Override
          protected void handleRefuse(ACLMessage refusal) {
            quit(refusal.getContent());
          }

          @Override
          protected void handleFailure(ACLMessage failure) {
            quit(failure.getContent());
          }

          @Override
          protected void handleNotUnderstood(ACLMessage complaint) {
            quit(complaint.getContent());
          }
        });
  }

  private Optional<AID> findLauncher() throws FIPAException {
    ServiceDescription service = new ServiceDescription();
    service.setType("adopting-launcher");
    DFAgentDescription wanted = new DFAgentDescription();
    wanted.addServices(service);
    DFAgentDescription[] found =
        DFService.searchUntilFound(this, getDefaultDF(), wanted, null, 60_000);
    return found == null || found.length == 0 ? Optional.empty() : Optional.of(found[0].getName());
  }

  private void print(ACLMessage result) {
    AbsObject outcome;
    try {
      outcome = argument(new SLCodec().decode(result.getContent()));
    } catch (SLCodec.CodecException e) {
      quit("not SL: " + result.getContent());
      return;
    }
    AbsObject cost = outcome.getAbsObject("cost");
    System.out.println(outcome.getAbsObject("status") + (cost == null ? "" : " " + cost));
    for (AbsObject binding : ((AbsAggregate) outcome.getAbsObject("assignment")).toArray()) {
      System.out.println(
          text(binding.getAbsObject("variable")) + " = " + text(binding.getAbsObject("value")));
    }
    exitCode.complete(0);
  }

  /** A string that SL cannot carry as it is comes as (utf-8 "percent-encoded"). */
  private static String text(AbsObject term) {
    return term.getTypeName().equals("utf-8")
        ? URLDecoder.decode(argument(term).toString(), StandardCharsets.UTF_8)
        : term.toString();
  }

  private static AbsObject argument(AbsObject term) {
    return term.getAbsObject(term.getNames()[0]);
  }

  private void quit(String cause) {
    System.err.println(cause);
    exitCode.complete(1);
  }
}
