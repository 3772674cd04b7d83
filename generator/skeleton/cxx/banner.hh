// Made by yaccord-gen @version@.  Edit the grammar, not this file.
// The generator's licence puts no conditions on it.
