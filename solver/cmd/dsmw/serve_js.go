package main

type nativeCommands struct{}
