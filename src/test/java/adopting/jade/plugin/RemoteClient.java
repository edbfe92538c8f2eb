package adopting.jade.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Sends a problem file to a launcher's name and address, and prints the content of each reply. */
@SuppressWarnings("serial")
public final class RemoteClient extends Agent {
  @Override
  protected void setup() {
    AID launcher = new AID((String) getArguments()[0], AID.ISGUID);
    launcher.addAddresses((String) getArguments()[1]);
    ACLMessage request = new ACLMessage(ACLMessage.REQUEST);
    request.addReceiver(launcher);
    request.setProtocol("fipa-request");
    request.setOntology("adopting");
    request.setLanguage("fipa-sl");
    try {
      String problem =
          URLEncoder.encode(Files.readString(Path.of((String) getArguments()[2])), UTF_8);
      request.setContent("((action launcher (solve :problem (utf-8 \"" + problem + "\"))))");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    send(request);
    System.out.println(blockingReceive().getContent());
    System.out.println(blockingReceive().getContent());
  }
}
