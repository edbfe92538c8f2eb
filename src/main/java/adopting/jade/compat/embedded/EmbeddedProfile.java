package adopting.jade.compat.embedded;

import jade.core.Profile;
import jade.core.ProfileImpl;
import jade.core.ResourceManager;
import jade.domain.ams;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The settings of an embedded container: loopback only, no files, and no delay at exit. */
final class EmbeddedProfile extends ProfileImpl {
  private static final String JICP_SERVER = "jade_imtp_leap_JICP_JICPServer_";

  EmbeddedProfile(String container) {
    String port = Integer.toString(freePort());
    setParameter(PLATFORM_ID, "adopting");
    setParameter(CONTAINER_NAME, container);
    setParameter(MAIN_HOST, LOOPBACK_ADDRESS_CONSTANT);
    setParameter(MAIN_PORT, port);
    setParameter(LOCAL_HOST, LOOPBACK_ADDRESS_CONSTANT);
    setParameter(LOCAL_PORT, port);
    setParameter(JICP_SERVER + "acceptlocalhostonly", "true");
    setParameter(JICP_SERVER + "acceptmediators", "false");
    setParameter("jade_imtp_leap_LEAPIMTPManager_changeportifbusy", "true");
    setParameter("jade_core_AgentContainerImpl_enablemonitor", "false");
    setParameter(DETECT_MAIN, "false");
    setParameter(NO_MTP, "true");
    setParameter(SERVICES, "");
  }

  @Override
  public @Nullable String getParameter(String key, @Nullable String otherwise) {
    return FILE_DIR.equals(key) ? new AmsTempFolder().open() : super.getParameter(key, otherwise);
  }

  @Override
  public ResourceManager getResourceManager() {
    return new DaemonThreads();
  }

  private static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class DaemonThreads implements ResourceManager {
    @Override
    public Thread getThread(int type, String name, Runnable task) {
      if (task instanceof ams system) {
        disableShutdownHook(system);
      }
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    }

    /**
     * The AMS has a shutdown hook that warns and then takes three seconds, unless it believes that
     * the platform is already going down. JADE has no setting for it.
     */
    private static void disableShutdownHook(ams system) {
      try {
        Field shuttingDown = ams.class.getDeclaredField("shuttingDown");
        shuttingDown.setAccessible(true);
        shuttingDown.setBoolean(system, true);
      } catch (ReflectiveOperationException | RuntimeException e) {
        Logger.getLogger(EmbeddedProfile.class.getName())
            .log(Level.FINE, "This JADE will delay the exit of the JVM", e);
      }
    }

    @Override
    public void initialize(Profile profile) {}

    @Override
    public void releaseResources() {}
  }
}
