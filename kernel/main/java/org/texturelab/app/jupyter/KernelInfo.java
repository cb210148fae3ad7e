package org.texturelab.app.jupyter;

import io.github.spencerpark.jupyter.kernel.LanguageInfo;
import io.github.spencerpark.jupyter.messages.Header;
import io.github.spencerpark.jupyter.messages.reply.KernelInfoReply;
import java.util.List;
import java.util.Objects;

/** Our answer to {@code kernel_info}, with the status that the base library leaves out. */
final class KernelInfo extends KernelInfoReply {
  final String status = "ok";

  KernelInfo(LanguageInfo language) {
    super(
        Header.PROTOCOL_VERISON,
        "texturelab",
        Objects.requireNonNullElse(KernelInfo.class.getPackage().getImplementationVersion(), ""),
        language,
        "TextureLab on Java " + Runtime.version(),
        List.of());
  }
}
