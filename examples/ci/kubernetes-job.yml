# The image holds respcheck and the course's toolchains. The volume holds submissions/, roster.csv and
# scoring.yml. When the job has ended: respcheck merge shards/* --out grades
apiVersion: batch/v1
kind: Job
metadata:
  name: grade
spec:
  completionMode: Indexed
  completions: 4
  parallelism: 4
  # A shard that is started again resumes, and one that keeps failing does not stop the others.
  backoffLimitPerIndex: 2
  template:
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      containers:
        - name: grade
          image: registry.example.edu/course/grader:1
          workingDir: /class
          command: [sh, -c]
          args:
            - >-
              shard=`expr "$JOB_COMPLETION_INDEX" + 1`;
              chmod o-rwx .;
              exec respcheck grade submissions --roster roster.csv --scoring scoring.yml --seed 2718
              --isolation users --shard "$shard/4" --out "shards/$shard"
          # Root starts each submission as another user. A NetworkPolicy should close the pod's network.
          securityContext:
            runAsUser: 0
          resources:
            requests: { cpu: "2", memory: 4Gi }
            limits: { memory: 4Gi }
          volumeMounts:
            - { name: class, mountPath: /class }
      volumes:
        - name: class
          persistentVolumeClaim:
            claimName: class
