from timberlint.cli import main

main()
