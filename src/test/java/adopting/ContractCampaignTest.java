package adopting;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;

/** The contract again, on many more random problems than the quick tests have time for. */
@Tag("slow")
@Timeout(3600)
class ContractCampaignTest extends SimulatorContractTest {
  @Override
  int samples() {
    return 6000;
  }
}
