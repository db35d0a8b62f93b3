cool_library(generator SOURCES basics.cpp calls.cpp forms.cpp generate.cpp mistakes.cpp plan.cpp text.cpp writer.cpp USES specs)
