package org.keelwind.physics.hull;

import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** A symmetric 3 × 3 tensor, by its entries. */
public record Tensor3(double xx, double yy, double zz, double xy, double xz, double yz) {
  public static final Tensor3 ZERO = diagonal(0, 0, 0);

  public static Tensor3 diagonal(double xx, double yy, double zz) {
    return new Tensor3(xx, yy, zz, 0, 0, 0);
  }

  /** The product v vᵀ. */
  public static Tensor3 outer(Vec3 v) {
    return new Tensor3(
        v.x() * v.x(), v.y() * v.y(), v.z() * v.z(), v.x() * v.y(), v.x() * v.z(), v.y() * v.z());
  }

  public Tensor3 plus(Tensor3 t) {
    return new Tensor3(xx + t.xx, yy + t.yy, zz + t.zz, xy + t.xy, xz + t.xz, yz + t.yz);
  }

  public Tensor3 times(double f) {
    return new Tensor3(xx * f, yy * f, zz * f, xy * f, xz * f, yz * f);
  }

  public Vec3 apply(Vec3 v) {
    return new Vec3(
        xx * v.x() + xy * v.y() + xz * v.z(),
        xy * v.x() + yy * v.y() + yz * v.z(),
        xz * v.x() + yz * v.y() + zz * v.z());
  }

  /** A tensor in body axes, in global axes: R T Rᵀ. */
  public Tensor3 turned(Rotation rotation) {
    Vec3 x = rotation.applyInverse(Vec3.X);
    Vec3 y = rotation.applyInverse(Vec3.Y);
    Vec3 z = rotation.applyInverse(Vec3.Z);
    Vec3 ofX = apply(x);
    Vec3 ofY = apply(y);
    return new Tensor3(x.dot(ofX), y.dot(ofY), z.dot(apply(z)), y.dot(ofX), z.dot(ofX), z.dot(ofY));
  }
}
