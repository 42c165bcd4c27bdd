package dev.riesz.api.problem;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;

/**
 * One direction of tensor-product spaces, without the coefficients that boundary values fix. From
 * these the runtime finds out whether G and B separate, and if so solves by fast diagonalisation.
 *
 * @param trialMass the 1D mass matrix of the trial space
 * @param testMass the 1D mass matrix of the test space
 * @param embedding the trial functions in the test basis (test × trial), if that space holds them
 */
public record TensorAxis(
    DMatrixSparseCSC trialMass, DMatrixSparseCSC testMass, Optional<DMatrixSparseCSC> embedding) {}
