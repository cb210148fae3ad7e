/** The space of textures: how steady one is, and how several lie among each other. */
package org.texturelab.explore;
